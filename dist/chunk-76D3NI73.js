import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{a,b,c,d,e,f}from"./chunk-GWGC6OFF.js";import"./chunk-OYJRZNNH.js";export{f as SECRET_RULES,c as findPrivateData,d as findPrivateDataInJson,a as findSecrets,b as findSecretsInJson,e as redact};
