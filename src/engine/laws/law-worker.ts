import { z3 } from '../../laws/solver/z3.js';
import type { LawRequest } from './law-protocol.js';
import { LawService } from './law-service.js';

const service = new LawService(z3, (reply) => postMessage(reply));
onmessage = ({ data }: MessageEvent<LawRequest>) => void service.handle(data);
