import { expose } from 'comlink';
import { ExportService } from './export-service.js';

expose(new ExportService());
