import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{f as a,g as b}from"./chunk-CGTF7XBU.js";import"./chunk-VZ742NNA.js";import"./chunk-MQT243AC.js";import"./chunk-VEON4JYD.js";import"./chunk-KQ3RLADO.js";import"./chunk-NKHUFUXD.js";import"./chunk-QDOHS3RB.js";import"./chunk-OPWRDXWG.js";import"./chunk-GVGDZWF6.js";import"./chunk-DMTN3OLF.js";import"./chunk-ZSYA27FT.js";import"./chunk-5XOET62P.js";import"./chunk-5U43NY4W.js";import"./chunk-YG6Q6VPI.js";import"./chunk-JD3OAGBS.js";
import"./chunk-OYJRZNNH.js";export{a as renderSite,b as siteFiles};
