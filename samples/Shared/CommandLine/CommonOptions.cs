using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace MaxNorm.Samples;

/// <summary>The options and arguments that more than one sample has.</summary>
public static partial class CommonOptions
{
    private const int MostThreads = 1024;

    /// <summary>The path of what a sample reads, which may be left out.</summary>
    public static Argument<string?> Input(string name, string description)
    {
        var input = new Argument<string?>(name) { Description = description, Arity = ArgumentArity.ZeroOrOne };

        // The parser takes any word that it does not know for the input, a mistyped option included.
        input.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: ['-', ..] word }] && !Path.Exists(word))
                result.AddError($"There is no option '{word}'.");
        });
        return input;
    }

    public static Option<int> Seed(int byDefault) => Number("--seed", "Picks the random data.", 0, int.MaxValue, byDefault);

    public static Option<int> Threads() =>
        Number("--threads", "How many threads solve. The result is the same for any number.",
            1, MostThreads, Math.Min(Environment.ProcessorCount, MostThreads));

    /// <summary>A member of an enum by its name, or null if it is not given.</summary>
    public static Option<T?> Choice<T>(string name, string description)
        where T : struct, Enum
    {
        string[] names = Array.ConvertAll(Enum.GetNames<T>(), choice => choice.ToLowerInvariant());
        return new(name)
        {
            Description = description,
            HelpName = string.Join('|', names),
            CustomParser = result =>
            {
                // Enum.Parse alone would also take numbers and lists.
                string text = result.Tokens[0].Value;
                if (names.Contains(text, StringComparer.OrdinalIgnoreCase))
                    return Enum.Parse<T>(text, ignoreCase: true);
                result.AddError($"{name} takes {string.Join(", ", names[..^1])} or {names[^1]}, not '{text}'.");
                return null;
            },
        };
    }

    /// <summary>A number in a range, or null if it is not given.</summary>
    public static Option<double?> Real(string name, string description, double least = double.MinValue, double most = double.MaxValue) => new(name)
    {
        Description = description,
        HelpName = most == double.MaxValue ? "number" : $"{least}..{most}",
        CustomParser = result =>
        {
            string text = result.Tokens[0].Value;
            if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) || !(value >= least && value <= most))
                result.AddError($"{name} takes a number{(most == double.MaxValue ? "" : $" from {least} to {most}")}, not '{text}'.");
            return value;
        },
    };

    /// <summary>A whole number in a range, with a default.</summary>
    public static Option<int> Number(string name, string description, int least, int most, int byDefault) => new(name)
    {
        Description = description,
        HelpName = RangeName(least, most),
        CustomParser = result => ParseInRange(result, name, least, most),
        DefaultValueFactory = _ => byDefault,
    };

    /// <summary>A whole number in a range, or null if it is not given.</summary>
    public static Option<int?> Number(string name, string description, int least, int most) => new(name)
    {
        Description = description,
        HelpName = RangeName(least, most),
        CustomParser = result => ParseInRange(result, name, least, most),
    };

    private static string RangeName(int least, int most) => most == int.MaxValue ? "number" : $"{least}..{most}";

    private static int ParseInRange(ArgumentResult result, string name, int least, int most)
    {
        string text = result.Tokens[0].Value;
        if (!int.TryParse(text, CultureInfo.InvariantCulture, out int value) || value < least || value > most)
            result.AddError($"{name} takes a whole number from {least} to {most}, not '{text}'.");
        return value;
    }
}
