import { readNumber } from './read-number';

test.each([
  ['１．５０', 1.5],
  ['１。５', 1.5],
  ['−0.46', -0.46],
  ['－３', -3],
  ['ー2', -2],
  ['2,162.64', 2162.64],
  ['　.5 ', 0.5],
  ['1e3', 1000],
  ['-0', 0],
])('%s is %d', (text, value) => {
  expect(readNumber(text)).toBe(value);
});

test.each(['', '-', '1,5', '0,500', '1.2.3', '10²', '①', '0x10', '1e999', '3 m', '1 2'])(
  '%j is not guessed at',
  (text) => {
    expect(readNumber(text)).toBeNull();
  },
);
