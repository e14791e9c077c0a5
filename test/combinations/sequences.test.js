import fc from 'fast-check';
import { holdsForAll } from '../helpers/random.js';
import { play } from '../helpers/trial.js';
import { SEQUENCES } from '../helpers/sequences.js';

describe('random sequences keep the list sound, its data right and its place', () => {
  holdsForAll('with items in memory', 20, fc.asyncProperty(SEQUENCES[0], play));
  holdsForAll('with slow, failing and stale pages', 15, fc.asyncProperty(SEQUENCES[1], play));
  holdsForAll('with children from slow and failing links', 8, fc.asyncProperty(SEQUENCES[2], play));
});
