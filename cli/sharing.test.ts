import { expect, test } from 'vitest';
import { sharingAdvice } from './sharing.ts';

test('says how phones can reach the app', () => {
  expect(sharingAdvice('127.0.0.1', '8080', ['192.0.2.7'])).toMatch(/this computer only.*--host 0\.0\.0\.0/);
  expect(sharingAdvice('0.0.0.0', '8080', ['192.0.2.7'])).toMatch(/at http:\/\/192\.0\.2\.7:8080\/$/);
  expect(sharingAdvice('192.0.2.9', '81', ['192.0.2.7'])).toMatch(/at http:\/\/192\.0\.2\.9:81\/$/);
});
