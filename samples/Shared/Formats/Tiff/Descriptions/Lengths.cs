using System.Globalization;

namespace MaxNorm.Samples;

/// <summary>Numbers and units of length, as descriptions spell them.</summary>
internal static class Lengths
{
    /// <summary>A number, with a point or a comma before its decimals.</summary>
    public static double? ParseNumber(string? text) =>
        double.TryParse(text?.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : null;

    /// <summary>A distance. A stack that was taken downwards may state a negative one, and an unknown one is often 0.</summary>
    public static double? Parse(string? text) =>
        ParseNumber(text) is { } length && double.IsNormal(length) ? Math.Abs(length) : null;

    /// <summary>What turns a length in one unit into another, or null if either is not known.</summary>
    public static double? Factor(string? from, string? to) => from == to ? 1 : Nanometers(from) / Nanometers(to);

    private static double? Nanometers(string? unit) => unit switch
    {
        "pm" => 1e-3,
        "\u00C5" or "\u212B" or "angstrom" => 0.1,
        "nm" => 1,
        "\u00B5m" or "\u03BCm" or "um" or "micron" or "microns" => 1e3,
        "mm" => 1e6,
        "cm" => 1e7,
        "in" or "inch" => 2.54e7,
        "m" or "meter" => 1e9,
        "km" => 1e12,
        _ => null,
    };
}
