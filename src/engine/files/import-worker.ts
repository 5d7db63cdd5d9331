import { expose } from 'comlink';
import type { ImportService } from './import-service.js';

// The parsers load later and share code with the service. A bundler would put that code in this
// file and have them import it, which some browsers answer by running the file a second time.
const service = import('./import-service.js').then(({ ImportService }) => new ImportService());

expose({
  workspace: async (...args) => (await service).workspace(...args),
  preview: async (...args) => (await service).preview(...args),
  read: async (...args) => (await service).read(...args),
} satisfies Pick<ImportService, keyof ImportService>);
