// Evaluates formulas with IronCalc. Both files are tab-separated:
//   names:    name, formula
//   formulas: formula, rows, columns; or a cell's row, column and content
// Prints a line for each formula, with one more row and column than expected: n, t or e and the value of each cell.
import { readFileSync } from 'node:fs';
import { initSync, Model } from '@ironcalc/wasm';

initSync({ module: readFileSync(new URL('node_modules/@ironcalc/wasm/wasm_bg.wasm', import.meta.url)) });
const read = (file) => readFileSync(file, 'utf8').split('\n').filter(Boolean).map((line) => line.split('\t'));
const model = new Model('test', 'en', 'UTC', 'en');
model.pauseEvaluation();
for (const [name, formula] of read(process.argv[2])) model.newDefinedName(name, null, formula);

const ECHO = 40;
const places = [];
let top = 1;
for (const [formula, rows, columns] of read(process.argv[3])) {
  if (/^\d+$/.test(formula)) {
    model.setUserInput(0, Number(formula), Number(rows), columns);
    continue;
  }
  model.setUserInput(0, top, 1, `=${formula}`);
  places.push({ top, rows: Number(rows) + 1, columns: Number(columns) + 1 });
  top += Number(rows) + 20;
}
const cells = ({ top, rows, columns }) => Array.from({ length: rows * columns }, (_, i) => [top + Math.floor(i / columns), 1 + (i % columns)]);
model.evaluate();
// A cell is shown rounded, so its full value is read from a copy that joins it to text.
for (const [row, column] of places.flatMap(cells)) {
  const cell = String.fromCharCode(64 + column) + row;
  model.setUserInput(0, row, ECHO + column, `=IF(ISERROR(${cell}),"e",IF(ISNUMBER(${cell}),"n","t")&${cell})`);
}
model.evaluate();
for (const place of places) {
  console.log(cells(place).map(([row, column]) => model.getFormattedCellValue(0, row, ECHO + column)).join('\t'));
}
