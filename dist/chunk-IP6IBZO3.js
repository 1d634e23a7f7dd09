import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{a,b}from"./chunk-ROUNK5QL.js";import"./chunk-CRJK242N.js";import"./chunk-6AMGXDE5.js";import"./chunk-TG2JGMGY.js";import"./chunk-HU6AAVCP.js";import"./chunk-7AWLR3VA.js";import"./chunk-U6RUPTMW.js";import"./chunk-YFXKUBNW.js";import"./chunk-QDOHS3RB.js";import"./chunk-OPWRDXWG.js";import"./chunk-H4RBXBFP.js";import"./chunk-25PPSLEW.js";import"./chunk-ZCDKZ3G3.js";import"./chunk-5XOET62P.js";import"./chunk-5U43NY4W.js";
import"./chunk-JD3OAGBS.js";import"./chunk-OYJRZNNH.js";export{a as noteSanitized,b as runSanitize};
