using System.CommandLine;

namespace MaxNorm.Samples;

// Volumes compiles the other part of this class alone, since it reads no pictures.
public static partial class CommonOptions
{
    public static Argument<string?> Picture() =>
        Input("picture", $"A {PictureReader.Formats} file. Without one, the sample draws its own.");

    public static Option<string?> Mask(string description) => new("--mask") { Description = description, HelpName = "file.png" };
}
