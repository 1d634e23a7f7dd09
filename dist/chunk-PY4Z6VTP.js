import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{a,b}from"./chunk-X6PLMFRI.js";import"./chunk-CRJK242N.js";import"./chunk-6AMGXDE5.js";import"./chunk-TG2JGMGY.js";import"./chunk-FCIGU7QA.js";import"./chunk-BWKITFLT.js";import"./chunk-NKHUFUXD.js";import"./chunk-YFXKUBNW.js";import"./chunk-QDOHS3RB.js";import"./chunk-OPWRDXWG.js";import"./chunk-UWBLEEEW.js";import"./chunk-DMTN3OLF.js";import"./chunk-ZSYA27FT.js";import"./chunk-5XOET62P.js";import"./chunk-5U43NY4W.js";
import"./chunk-JD3OAGBS.js";import"./chunk-OYJRZNNH.js";export{a as noteSanitized,b as runSanitize};
