import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{f as a,g as b}from"./chunk-7EPQAT2I.js";import"./chunk-VZ742NNA.js";import"./chunk-A3E4UYMC.js";import"./chunk-ZWAPXYWG.js";import"./chunk-QOQUSFQE.js";import"./chunk-QQHHM3KF.js";import"./chunk-ML6EWGQL.js";import"./chunk-OPWRDXWG.js";import"./chunk-YXCEQMBT.js";import"./chunk-MXXGHS5R.js";import"./chunk-VWSSTYCI.js";import"./chunk-5XOET62P.js";import"./chunk-GWGC6OFF.js";import"./chunk-YG6Q6VPI.js";import"./chunk-JD3OAGBS.js";
import"./chunk-OYJRZNNH.js";export{a as renderSite,b as siteFiles};
