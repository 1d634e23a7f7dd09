import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{i as d}from"./chunk-5U43NY4W.js";import{g}from"./chunk-JD3OAGBS.js";var x="    ",E={'"':'\\"',"\\":"\\\\","\n":"\\n","\r":"\\r","	":"\\t"},D=`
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
}`;function s(o){let t=n=>n.replace(/[\s\S]/g,r=>`\\u${r.charCodeAt(0).toString(16).padStart(4,"0")}`),i=/["\\\p{Cc}\p{Cf}\p{Cs}\u2028\u2029]/gu;return`"${o.replace(i,n=>E[n]??t(n))}"`}var w=o=>o.map(t=>x+t),$=({kind:o})=>o==="loop"||o==="conditional"||o==="nested";function S(o,t,i){let{name:n,kind:r,target:l,condition:p,allowedPlugins:e,subSteps:a}=o,f=[`Name = ${s(n)},`,`Kind = AgentStepKind.${r[0]?.toUpperCase()}${r.slice(1)},`,...l===null?[]:[`Target = ${s(l)},`],...p===null?[]:[`Condition =\
 ${s(p)},`],...e.length===0?[]:[`AllowedPlugins = { ${e.map(s).join(", ")} },`],...a.length===0?[]:["SubSteps =","{",...w(a.flatMap(c=>S(c,"",","))),"},"]];return[`${t}new AgentStepDefinition`,"{",...w(f),`}${i}`]}function h({name:o,kind:t,target:i,allowedPlugins:n}){if(t==="agent"){let r=n.length===0?"":`, new[] { ${n.map(s).join(", ")} }`;return`new AgentDecisionStep(${s(o)}, ${s(i??"{prompt}")}${r})`}return t==="tool"&&i?.includes(".")?`new InvokeToolStep(${[o,...i.split(".",2)].map(s).join("\
, ")})`:`new RunSkillStep(${s(o)}, ${s(i??o)})`}function k({name:o,version:t,steps:i}){let n=i.flatMap(e=>$(e)?S(e,".Step(new BridgedStep(","))"):`.Step(${h(e)})`),r=i.some($),l=[...r?["System.Threading.Tasks","JD.AI.Workflows"]:[],"JD.AI.Workflows.Steps","WorkflowFramework","WorkflowFramework.Builder"];return`${[`// Workflow ${s(o)}, version ${t}`,...l.map(e=>`using ${e};`),"",`var workflow = Workflow.Create<AgentWorkflowData>(${s(o)})`,...w([...n,".Build();"]),...r?[D]:[]].join(`
`)}
`}var A=/[^\p{L}\p{N}\p{M}\p{Extended_Pictographic} ,.'?/+=_-]|(?<![a-z\d])_|_(?![a-z\d])|(?<=www)\.|(?<=direction) /giu;function u(o){return g(o).replace(/\$(?=\$)|:(?=fa-)/g,"$&\u2060").replace(A,t=>`#${t.codePointAt(0)};`)}function b({name:o,kind:t,target:i,condition:n}){let r=(l,p)=>{let e=o&&p&&o!==p?`<br>${l}: ${u(p)}`:"";return e?`"step: ${u(o)}${e}"`:`"${l}: ${u(p||o)}"`};return t==="conditional"?`{${r("if",n)}}`:t==="loop"?`{{${r("until",n)}}}`:t==="nested"?`[[${r("workflow",i)}]]`:`[${r(
t,i)}]`}function m({name:o,version:t,steps:i}){let n=[`begin(["workflow: ${u(o)} ${u(t)}"])`],r=[],l=(e,a)=>{for(let{from:f,label:c}of e)r.push(`${f} -->${c?`|${c}|`:""} ${a}`)},p=(e,a)=>{let f=`S${n.length}`;n.push(f+b(a)),l(e,f);let c=W=>a.subSteps.reduce(p,[{from:f,label:W}]);return a.kind==="conditional"?[...c("yes"),{from:f,label:"no"}]:a.kind!=="loop"?a.kind==="nested"?c():[{from:f}]:(l(c("no"),f),[{from:f,label:"yes"}])};return l(i.reduce(p,[{from:"begin"}]),"finish"),`graph TD
${[...n,'finish(["done"])',...r].map(e=>`    ${e}
`).join("")}`}function _(o,t){return t==="csharp"?k(o):t==="mermaid"?m(o):d(o.json)}export{_ as a};
