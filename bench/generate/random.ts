const SYLLABLES = 'ba de fi go hu ka le mi no pu ra se ti vo wa ze lan ter mon dis'.split(' ');
const WORDS =
  `account amount answer archive balance basket branch budget channel comment count device display entry event
  figure folder history item label length level library message number order period place player price queue rating record
  region report result sample season series signal source status stream summary ticket title total update value volume`.split(
    /\s+/,
  );
const KOREAN = '오늘 결과 요약 확인 정리 목록 시간 가격 날씨 일정 메시지 보고서'.split(' ');

/** Seeded choices: the same seed gives the same registry. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = seed;
  }

  /** From `low` to `high`, both included. */
  int(low: number, high: number): number {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return low + Math.floor((this.#state / 2 ** 32) * (high - low + 1));
  }

  pick<T>(items: readonly T[]): T {
    return items[this.int(0, items.length - 1)] as T;
  }

  times<T>(count: number, make: (index: number) => T): T[] {
    return Array.from({ length: count }, (_item, index) => make(index));
  }

  word(): string {
    return this.pick(WORDS);
  }

  words(count: number): string {
    return this.times(count, () => this.word()).join(' ');
  }

  korean(count: number): string {
    return this.times(count, () => this.pick(KOREAN)).join(' ');
  }

  paragraph(sentences: number): string {
    return this.times(
      sentences,
      () => `The ${this.words(this.int(2, 4))} shows each ${this.words(this.int(2, 5))}.`,
    ).join(' ');
  }

  hex(length: number): string {
    return this.times(length, () => this.int(0, 15).toString(16)).join('');
  }

  uuid(): string {
    return [8, 4, 4, 4, 12].map((length) => this.hex(length)).join('-');
  }
}

/** A different pronounceable name for each number. */
export function nameFor(number: number): string {
  return [...number.toString(SYLLABLES.length).padStart(4, '0')]
    .map((digit) => SYLLABLES[Number.parseInt(digit, SYLLABLES.length)])
    .join('');
}
