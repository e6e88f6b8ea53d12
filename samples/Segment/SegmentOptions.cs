using System.CommandLine;

namespace MaxNorm.Samples.Segment;

internal sealed class SegmentOptions
{
    public Argument<string?> Picture { get; } = CommonOptions.Picture();

    public Option<string?> Mask { get; } = CommonOptions.Mask("Also write the labels: white for the object, black for the background.");

    public Option<int?> Below { get; } = CommonOptions.Number(
        "--below", "Pixels darker than this are background. Without scribbles, the default is 1/8 of the way up the picture's range.", 0, 255);

    public Option<int?> Above { get; } = CommonOptions.Number(
        "--above", "Pixels brighter than this are object. Without scribbles, the default is 5/8 of the way up the picture's range.", 0, 255);

    public Option<string?> Scribbles { get; } = new("--scribbles")
    {
        Description = "A layer or a copy of the picture, with green strokes on the object and red ones on the background.",
        HelpName = "file",
    };

    public Option<StrokeColor?> ObjectColor { get; } = Color("--object-color", "The colour of the object's strokes, in place of green.");

    public Option<StrokeColor?> BackgroundColor { get; } = Color("--background-color", "The colour of the background's strokes, in place of red.");

    public Option<bool> EdgesOnly { get; } = new("--edges-only") { Description = "Follow contrast alone, and learn no colours from the scribbles." };

    public Option<Polarity?> Polarity { get; } = CommonOptions.Choice<Polarity>(
        "--polarity",
        "Follow only edges where the object is the brighter side, or the darker. With darker, dark pixels seed the object and bright ones the background. The default is any.");

    public Option<int> Threads { get; } = CommonOptions.Threads();

    public void AddTo(Command command)
    {
        command.Add(Picture);
        foreach (Option option in (Option[])[Mask, Below, Above, Scribbles, ObjectColor, BackgroundColor, EdgesOnly, Polarity, Threads])
            command.Add(option);
    }

    private static Option<StrokeColor?> Color(string name, string description) => new(name)
    {
        Description = description,
        HelpName = "name|rrggbb",
        CustomParser = result =>
        {
            var color = StrokeColor.Parse(result.Tokens[0].Value);
            if (color is null)
                result.AddError($"{name} takes a name such as yellow, or digits such as ffffcf, not '{result.Tokens[0].Value}'.");
            return color;
        },
    };
}
