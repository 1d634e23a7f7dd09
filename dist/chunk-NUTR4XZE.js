import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{a,b}from"./chunk-ZLHKKOXA.js";import"./chunk-CRJK242N.js";import"./chunk-6AMGXDE5.js";import"./chunk-TG2JGMGY.js";import"./chunk-FQUPM3GX.js";import"./chunk-YUXB3NGV.js";import"./chunk-B7GIX7BN.js";import"./chunk-YFXKUBNW.js";import"./chunk-QDOHS3RB.js";import"./chunk-OPWRDXWG.js";import"./chunk-H7RIR2X4.js";import"./chunk-VMA2FIQZ.js";import"./chunk-7RH6ZSYQ.js";import"./chunk-5XOET62P.js";import"./chunk-5U43NY4W.js";
import"./chunk-JD3OAGBS.js";import"./chunk-OYJRZNNH.js";export{a as noteSanitized,b as runSanitize};
