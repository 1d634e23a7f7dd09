import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{j as a,k as b,l as c,m as d,n as e,o as f}from"./chunk-5U43NY4W.js";import"./chunk-OYJRZNNH.js";export{f as SECRET_RULES,c as findPrivateData,d as findPrivateDataInJson,a as findSecrets,b as findSecretsInJson,e as redact};
