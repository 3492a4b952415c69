"use client";

import { useEffect, useRef, useState, type ReactNode } from "react";
import { Meanings } from "./meanings";
import { wordsIn, type Word } from "./words";

const KEY = "namesake.word.";
/** A variable called `alias` is not the word, and text that is folded away has not been met. */
const NOT_READ = "code, pre, svg, .sr-only, details:not([open]) > :not(summary)";

/** The words whose meaning stands somewhere on this page. */
const onPage = new Set<Word>();

/** Kept for the tab, so that the next person at a shared computer is told too. */
function withStore<T>(act: (store: Storage) => T): T | null {
  try {
    return act(sessionStorage);
  } catch {
    // Storage may be switched off. The words are then explained each time.
    return null;
  }
}

function isNew(word: Word): boolean {
  return !onPage.has(word) && !withStore((store) => store.getItem(KEY + word));
}

function proseIn(element: HTMLElement): string {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const pieces: (string | null)[] = [];
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (!node.parentElement?.closest(NOT_READ)) pieces.push(node.textContent);
  }
  return pieces.join(" ");
}

/**
 * Adds, below its content, the meaning of each word that the reader meets there for the first time.
 * It reads the page, because the text comes from authors, models and the tracer, and some comes late.
 */
export function Explained({ children }: { children: ReactNode }): ReactNode {
  const content = useRef<HTMLDivElement>(null);
  const meanings = useRef<HTMLDListElement>(null);
  const [words, setWords] = useState<Word[]>([]);

  useEffect(() => {
    const element = content.current;
    if (!element) return;
    const taken: Word[] = [];
    const read = (): void => {
      const found = wordsIn(proseIn(element)).filter(isNew);
      if (found.length === 0) return;
      for (const word of found) onPage.add(word);
      taken.push(...found);
      setWords([...taken]);
    };
    const observer = new MutationObserver(read);
    const changes = { childList: true, characterData: true, attributeFilter: ["open"] };
    observer.observe(element, { subtree: true, ...changes });
    read();
    return () => {
      observer.disconnect();
      for (const word of taken) onPage.delete(word);
    };
  }, []);

  // A meaning that was never scrolled into view is shown again.
  useEffect(() => {
    if (!meanings.current) return;
    const observer = new IntersectionObserver(
      (sightings) => {
        if (!sightings.some(({ isIntersecting }) => isIntersecting)) return;
        for (const word of words) withStore((store) => store.setItem(KEY + word, "met"));
      },
      // The action bar covers the foot of the screen.
      { rootMargin: "0px 0px -80px", threshold: 0.9 },
    );
    observer.observe(meanings.current);
    return () => observer.disconnect();
  }, [words]);

  return (
    <div className="min-w-0 space-y-2">
      <div ref={content}>{children}</div>
      {words.length > 0 && <Meanings ref={meanings} words={words} />}
    </div>
  );
}
