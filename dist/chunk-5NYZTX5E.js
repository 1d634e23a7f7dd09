import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{a}from"./chunk-ORQRYKVO.js";import"./chunk-G3S2RYFY.js";import"./chunk-5B7PR3PR.js";import"./chunk-7ML6NPHA.js";import"./chunk-YG6Q6VPI.js";import"./chunk-JD3OAGBS.js";import"./chunk-OYJRZNNH.js";export{a as formatText};
