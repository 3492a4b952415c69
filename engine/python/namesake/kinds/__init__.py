"""What the kinds of exercise add to a program so that its run gives their key."""
