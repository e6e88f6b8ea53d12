using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace MaxNorm.Samples;

/// <summary>The options and arguments that more than one sample has.</summary>
public static class CommonOptions
{
    public static Argument<string?> Picture()
    {
        var picture = new Argument<string?>("picture")
        {
            Description = $"A {PictureReader.Formats} file. Without one, the sample draws its own.",
            Arity = ArgumentArity.ZeroOrOne,
        };

        // The parser takes any word that it does not know for the picture, a mistyped option included.
        picture.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: ['-', ..] word }] && !File.Exists(word))
                result.AddError($"There is no option '{word}'.");
        });
        return picture;
    }

    public static Option<string?> Mask(string description) => new("--mask") { Description = description, HelpName = "file.png" };

    public static Option<int> Seed(int byDefault) => Number("--seed", "Picks the random data.", 0, int.MaxValue, byDefault);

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
