using System.Text.RegularExpressions;

namespace MaxNorm.Samples.Volumes;

internal static partial class PythonJson
{
    /// <summary>Python writes NaN and Infinity bare in attributes, which JSON does not allow. This makes them strings.</summary>
    public static string QuoteNonFiniteNumbers(string json) =>
        StringOrNonFinite().Replace(json, match => match.Value[0] == '"' ? match.Value : $"\"{match.Value}\"");

    [GeneratedRegex("""
        "(?>[^"\\]+|\\.)*"|NaN|-?Infinity
        """)]
    private static partial Regex StringOrNonFinite();
}
