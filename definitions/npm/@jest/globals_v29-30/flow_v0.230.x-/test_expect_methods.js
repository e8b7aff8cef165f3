// @libdef-flow >=0.261
import { expect } from '@jest/globals';

declare const source: interface { onChange(): void };
expect(source.onChange).toHaveBeenCalled();
