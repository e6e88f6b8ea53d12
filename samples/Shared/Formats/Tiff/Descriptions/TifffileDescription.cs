using System.Text.Json;
using System.Text.RegularExpressions;

namespace MaxNorm.Samples;

/// <summary>tifffile's description of a TIFF, which is JSON with the array's shape and whatever its user added.</summary>
internal static partial class TifffileDescription
{
    public static PageLayout? Read(string description, TiffTags tags, TiffPage page)
    {
        if (Parse(description) is not { } root || Shape(root) is not { } shape)
            return null;

        string? Text(string key) => root.TryGetProperty(key, out JsonElement value) ? value.ToString() : null;
        string letters = Text("axes") is { } named && named.Length == shape.Length ? named : new string('Q', shape.Length);
        PageAxis[] axes = [.. letters.ToUpperInvariant().Zip(shape, (letter, length) => new PageAxis(letter, length))];
        axes = Array.FindAll(axes, axis => axis.Length > 1);

        // The last axes lie within a page.
        int inPage = ((int[])[page.Width, page.Height, page.Samples]).Count(length => length > 1);
        PageAxis[] across = [.. axes.SkipLast(inPage)];
        bool isTruncated = root.TryGetProperty("truncated", out JsonElement flag) && flag.ValueKind == JsonValueKind.True;
        Calibration pixel = tags.Resolution();
        return new PageLayout(across)
        {
            StatedPages = isTruncated ? (int)across.Aggregate(1.0, (product, axis) => product * axis.Length) : 0,
            AreSamplesChannels = !page.IsConverted && axes.TakeLast(inPage).Contains(new PageAxis('C', page.Samples)),
            Calibration = pixel with { Depth = Lengths.Parse(Text("spacing")), Unit = Text("unit") ?? pixel.Unit },
            Obstacle = FitsPage([.. axes.TakeLast(inPage)], page)
                ? null
                : $"its axes are {letters}, but its pages are {page}. Save it with the axes ZYX and photometric='minisblack'.",
        };
    }

    // tifffile makes a page of the last axes whatever their names, so slices can end up as colours, and channels as columns.
    private static bool FitsPage(PageAxis[] axes, TiffPage page) => page.Samples > 1
        ? axes.Any(axis => axis.Letter is 'S' or 'C' or 'Q' or 'I')
        : axes.All(axis => axis.Letter is 'X' or 'Y' or 'Z' or 'Q' or 'I');

    private static JsonElement? Parse(string description)
    {
        try
        {
            return description.StartsWith('{') ? JsonElement.Parse(PythonNonNumber().Replace(description, "null")) : null;
        }
        catch (JsonException)
        {
            // A description may be any text.
            return null;
        }
    }

    private static int[]? Shape(JsonElement root) =>
        root.TryGetProperty("shape", out JsonElement shape) && shape.ValueKind == JsonValueKind.Array
            ? [.. shape.EnumerateArray().Select(length => int.TryParse(length.ToString(), out int number) ? number : 1)]
            : null;

    // Python writes these, though JSON does not allow them.
    [GeneratedRegex(@"\bNaN\b|-?\bInfinity\b")]
    private static partial Regex PythonNonNumber();
}
