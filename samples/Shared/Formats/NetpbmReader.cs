using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;
using Sdcb.SimdCodecs.Pnm;

namespace MaxNorm.Samples;

/// <summary>Reads PBM, PGM and PPM, both raw and as plain text.</summary>
internal static partial class NetpbmReader
{
    public const string Format = "PGM or PPM";

    public static bool Recognizes(byte[] start) => Magic().IsMatch(ToText(start));

    public static Raster Read(byte[] file)
    {
        string? plain = file is [(byte)'P', >= (byte)'4' and <= (byte)'6', ..] ? null : ToText(file);
        if (plain is not null)
            file = Encoding.ASCII.GetBytes(plain + "\n");

        // The decoder has a larger limit of its own, and would call a file past it damaged.
        if (Size().Match(ToText(file[..Math.Min(file.Length, 4096)])) is { Success: true, Groups: [_, { Captures: [var width, var height] }] })
            Refusals.CheckSize(long.Parse(width.Value, CultureInfo.InvariantCulture), long.Parse(height.Value, CultureInfo.InvariantCulture));

        PnmInfo info = PnmDecoder.ReadInfo(file);
        Refusals.CheckSize(info.Width, info.Height);
        if (plain is not null && !plain.StartsWith("P1", StringComparison.Ordinal))
            CheckNumbers(plain, info);

        // The decoder stretches the samples to fill their type. Markers need the numbers themselves.
        byte[] bytes = PnmDecoder.Decode(file).Pixels;
        bool isDeep = info.MaxValue > byte.MaxValue;
        long full = isDeep ? ushort.MaxValue : byte.MaxValue;
        ushort[] samples = isDeep ? MemoryMarshal.Cast<byte, ushort>(bytes).ToArray() : Array.ConvertAll(bytes, sample => (ushort)sample);
        foreach (ref ushort sample in samples.AsSpan())
            sample = (ushort)(((long)sample * info.MaxValue + full / 2) / full);
        return new Raster<ushort>(new GridSize(info.Width, info.Height), info.Channels, samples, 0, info.MaxValue);
    }

    // Editors add a byte-order mark, and a Windows shell writes UTF-16 and may end a file with Ctrl-Z.
    private static string ToText(byte[] file)
    {
        Encoding unmarked = file is [_, 0, ..] ? Encoding.Unicode : file is [0, ..] ? Encoding.BigEndianUnicode : Encoding.UTF8;
        using var reader = new StreamReader(new MemoryStream(file), unmarked);
        return reader.ReadToEnd().Replace('\u00A0', ' ').TrimStart().TrimEnd('\u001A');
    }

    // The decoder would clamp a number that is too large, and pass over any that are too many.
    private static void CheckNumbers(string text, PnmInfo info)
    {
        const int HeaderWords = 4;
        long count = -HeaderWords, expected = (long)info.Width * info.Height * info.Channels;
        foreach (ValueMatch match in WordOrComment().EnumerateMatches(text))
        {
            ReadOnlySpan<char> word = text.AsSpan(match.Index, match.Length);
            if (word[0] != '#' && ++count > 0 && !(ushort.TryParse(word, out ushort value) && value <= info.MaxValue))
            {
                int line = 1 + text.AsSpan(0, match.Index).Count(text.Contains('\n') ? '\n' : '\r');
                throw new SampleException($"'{word[..Math.Min(word.Length, 20)]}' on line {line} is not a whole number from 0 to {info.MaxValue}.");
            }
        }

        if (count != expected)
            throw new SampleException($"it has {count} numbers, but {info.Width} × {info.Height} pixels need {expected}.");
    }

    [GeneratedRegex(@"^P[1-6][\s#]")]
    private static partial Regex Magic();

    [GeneratedRegex(@"^P\d(?:(?>\s|#[^\r\n]*)+((?>[0-9]+))){2}")]
    private static partial Regex Size();

    [GeneratedRegex(@"#[^\r\n]*|[^\s#]+")]
    private static partial Regex WordOrComment();
}
