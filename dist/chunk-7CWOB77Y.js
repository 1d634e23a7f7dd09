import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{g as w}from"./chunk-JD3OAGBS.js";var W="    ",x={'"':'\\"',"\\":"\\\\","\n":"\\n","\r":"\\r","	":"\\t"},E=`
sealed class BridgedStep : IStep<AgentWorkflowData>
{
    private readonly IWorkflow<AgentWorkflowData> _workflow;

    public BridgedStep(AgentStepDefinition step)
    {
        Name = step.Name;
        _workflow = new WorkflowBridge().Build(new AgentWorkflowDefinition { Name = step.Name, Steps = { step } });
    }

    public string Name { get; }

    public async Task ExecuteAsync(IWorkflowContext<AgentWorkflowData> context)
    {
        var result = await _workflow.ExecuteAsync(context);
        if (result.IsSuccess) return;
        foreach (var error in result.Errors) throw error.Exception;
    }
}`;function s(o){let t=n=>n.replace(/[\s\S]/g,r=>`\\u${r.charCodeAt(0).toString(16).padStart(4,"0")}`),i=/["\\\p{Cc}\p{Cf}\p{Cs}\u2028\u2029]/gu;return`"${o.replace(i,n=>x[n]??t(n))}"`}var g=o=>o.map(t=>W+t),d=({kind:o})=>o==="loop"||o==="conditional"||o==="nested";function $(o,t,i){let{name:n,kind:r,target:l,condition:p,allowedPlugins:e,subSteps:a}=o,f=[`Name = ${s(n)},`,`Kind = AgentStepKind.${r[0]?.toUpperCase()}${r.slice(1)},`,...l===null?[]:[`Target = ${s(l)},`],...p===null?[]:[`Condition =\
 ${s(p)},`],...e.length===0?[]:[`AllowedPlugins = { ${e.map(s).join(", ")} },`],...a.length===0?[]:["SubSteps =","{",...g(a.flatMap(c=>$(c,"",","))),"},"]];return[`${t}new AgentStepDefinition`,"{",...g(f),`}${i}`]}function D({name:o,kind:t,target:i,allowedPlugins:n}){if(t==="agent"){let r=n.length===0?"":`, new[] { ${n.map(s).join(", ")} }`;return`new AgentDecisionStep(${s(o)}, ${s(i??"{prompt}")}${r})`}return t==="tool"&&i?.includes(".")?`new InvokeToolStep(${[o,...i.split(".",2)].map(s).join("\
, ")})`:`new RunSkillStep(${s(o)}, ${s(i??o)})`}function S({name:o,version:t,steps:i}){let n=i.flatMap(e=>d(e)?$(e,".Step(new BridgedStep(","))"):`.Step(${D(e)})`),r=i.some(d),l=[...r?["System.Threading.Tasks","JD.AI.Workflows"]:[],"JD.AI.Workflows.Steps","WorkflowFramework","WorkflowFramework.Builder"];return`${[`// Workflow ${s(o)}, version ${t}`,...l.map(e=>`using ${e};`),"",`var workflow = Workflow.Create<AgentWorkflowData>(${s(o)})`,...g([...n,".Build();"]),...r?[E]:[]].join(`
`)}
`}var h=/[^\p{L}\p{N}\p{M}\p{Extended_Pictographic} ,.'?/+=_-]|(?<![a-z\d])_|_(?![a-z\d])|(?<=www)\.|(?<=direction) /giu;function u(o){return w(o).replace(/\$(?=\$)|:(?=fa-)/g,"$&\u2060").replace(h,t=>`#${t.codePointAt(0)};`)}function A({name:o,kind:t,target:i,condition:n}){let r=(l,p)=>{let e=o&&p&&o!==p?`<br>${l}: ${u(p)}`:"";return e?`"step: ${u(o)}${e}"`:`"${l}: ${u(p||o)}"`};return t==="conditional"?`{${r("if",n)}}`:t==="loop"?`{{${r("until",n)}}}`:t==="nested"?`[[${r("workflow",i)}]]`:`[${r(
t,i)}]`}function k({name:o,version:t,steps:i}){let n=[`begin(["workflow: ${u(o)} ${u(t)}"])`],r=[],l=(e,a)=>{for(let{from:f,label:c}of e)r.push(`${f} -->${c?`|${c}|`:""} ${a}`)},p=(e,a)=>{let f=`S${n.length}`;n.push(f+A(a)),l(e,f);let c=m=>a.subSteps.reduce(p,[{from:f,label:m}]);return a.kind==="conditional"?[...c("yes"),{from:f,label:"no"}]:a.kind!=="loop"?a.kind==="nested"?c():[{from:f}]:(l(c("no"),f),[{from:f,label:"yes"}])};return l(i.reduce(p,[{from:"begin"}]),"finish"),`graph TD
${[...n,'finish(["done"])',...r].map(e=>`    ${e}
`).join("")}`}function N(o,t){return t==="csharp"?S(o):t==="mermaid"?k(o):`${JSON.stringify(o.json,null,2)}
`}export{N as a};
