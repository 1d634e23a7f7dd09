import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{f as a,g as b}from"./chunk-JYOVKSH6.js";import"./chunk-VZ742NNA.js";import"./chunk-ASRDIXPZ.js";import"./chunk-VQGVXHBY.js";import"./chunk-EMMIWPJZ.js";import"./chunk-B7GIX7BN.js";import"./chunk-QDOHS3RB.js";import"./chunk-OPWRDXWG.js";import"./chunk-GVGDZWF6.js";import"./chunk-VMA2FIQZ.js";import"./chunk-7RH6ZSYQ.js";import"./chunk-5XOET62P.js";import"./chunk-5U43NY4W.js";import"./chunk-YG6Q6VPI.js";import"./chunk-JD3OAGBS.js";
import"./chunk-OYJRZNNH.js";export{a as renderSite,b as siteFiles};
