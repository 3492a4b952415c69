"""What rewritten programs call while they run."""
