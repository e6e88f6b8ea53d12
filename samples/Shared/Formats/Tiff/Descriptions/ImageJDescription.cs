using System.Globalization;
using System.Text.RegularExpressions;

namespace MaxNorm.Samples;

/// <summary>ImageJ's description of a TIFF, which is lines of <c>key=value</c>.</summary>
internal static partial class ImageJDescription
{
    public static PageLayout? Read(string description, TiffTags tags)
    {
        if (!description.StartsWith("ImageJ=", StringComparison.Ordinal))
            return null;

        Dictionary<string, string> values = [];
        foreach (string line in description.Split(['\n', '\r']))
        {
            if (line.Split('=', 2, StringSplitOptions.TrimEntries) is [var key, var value])
                values[key] = Unescape(value);
        }

        int Count(string key) => int.TryParse(values.GetValueOrDefault(key), out int count) ? Math.Max(1, count) : 1;
        PageAxis[] axes = [new('T', Count("frames")), new('Z', Count("slices")), new('C', Count("channels"))];
        string fastestFirst = values.GetValueOrDefault("order", "czt").ToUpperInvariant();
        return new PageLayout([.. axes.OrderByDescending(axis => fastestFirst.IndexOf(axis.Letter))])
        {
            StatedPages = Count("images"),
            IsImageJ = true,
            IsComposite = values.GetValueOrDefault("mode") == "composite",
            Calibration = ReadCalibration(values, tags),
        };
    }

    /// <summary>Null for a picture that needs none.</summary>
    public static string? Write(int slices, Calibration calibration)
    {
        string lines = slices > 1 ? $"images={slices}\nslices={slices}\n" : "";
        if (calibration.Unit is { } unit)
            lines += $"unit={Escape(unit)}\n";

        // With a unit and no spacing, the slices would be taken to be one unit apart.
        if (slices > 1 && (calibration.Depth is not null || calibration.Unit is not null))
            lines += string.Create(CultureInfo.InvariantCulture, $"spacing={calibration.Depth ?? calibration.Width}\n");
        return lines.Length > 0 ? $"ImageJ=1.11a\n{lines}" : null;
    }

    private static Calibration ReadCalibration(Dictionary<string, string> values, TiffTags tags)
    {
        Calibration pixel = tags.Resolution();
        string? unit = values.GetValueOrDefault("unit");
        double Factor(string key) => values.TryGetValue(key, out string? own) ? Lengths.Factor(own, unit) ?? 1 : 1;

        // ImageJ leaves out a spacing of one unit.
        double? spacing = Lengths.Parse(values.GetValueOrDefault("spacing")) ?? (unit is null ? null : 1);
        return new Calibration(pixel.Width, pixel.Height * Factor("yunit"), spacing * Factor("zunit"), unit ?? pixel.Unit);
    }

    private static string Escape(string text) =>
        string.Concat(text.Select(letter => letter is >= ' ' and <= '~' ? $"{letter}" : $"\\u{(int)letter:X4}"));

    private static string Unescape(string text) =>
        Escaped().Replace(text, match => $"{(char)Convert.ToUInt16(match.Groups[1].Value, 16)}");

    [GeneratedRegex(@"\\u([0-9A-Fa-f]{4})")]
    private static partial Regex Escaped();
}
