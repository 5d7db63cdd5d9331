import { expose } from 'comlink';
import { z3 } from '../laws/solver/z3.js';
import { LearnService } from './service.js';

expose(new LearnService(z3));
