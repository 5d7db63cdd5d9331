import { createServer } from 'node:http';
import sirv from 'sirv';

createServer(sirv('dist', { dev: true })).listen(Number(process.argv[2]), '127.0.0.1');
