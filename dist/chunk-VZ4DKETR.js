import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{f as a,g as b}from"./chunk-I2T7FYI4.js";import"./chunk-VZ742NNA.js";import"./chunk-L4AZBRWX.js";import"./chunk-JBDVEBTM.js";import"./chunk-G7QPTIXS.js";import"./chunk-5KPFU7ZM.js";import"./chunk-BTQV3A3X.js";import"./chunk-OPWRDXWG.js";import"./chunk-U7YIVGLQ.js";import"./chunk-CS426XLA.js";import"./chunk-CC5RTIV6.js";import"./chunk-5XOET62P.js";import"./chunk-GWGC6OFF.js";import"./chunk-YG6Q6VPI.js";import"./chunk-JD3OAGBS.js";
import"./chunk-OYJRZNNH.js";export{a as renderSite,b as siteFiles};
