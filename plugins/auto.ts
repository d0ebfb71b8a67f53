import { selfStart } from './shared/self-start';
import { start } from './start';

selfStart(start);
