import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{f as a,g as b}from"./chunk-KH7T3M7C.js";import"./chunk-VZ742NNA.js";import"./chunk-DJVAMXNI.js";import"./chunk-3XOF7YZM.js";import"./chunk-WFDTBJMY.js";import"./chunk-U6RUPTMW.js";import"./chunk-QDOHS3RB.js";import"./chunk-OPWRDXWG.js";import"./chunk-GVGDZWF6.js";import"./chunk-25PPSLEW.js";import"./chunk-ZCDKZ3G3.js";import"./chunk-5XOET62P.js";import"./chunk-5U43NY4W.js";import"./chunk-YG6Q6VPI.js";import"./chunk-JD3OAGBS.js";
import"./chunk-OYJRZNNH.js";export{a as renderSite,b as siteFiles};
