using System.CommandLine;
using System.Numerics;

namespace MaxNorm.Samples.Orient;

internal sealed class OrientCommand : SampleCommand
{
    private readonly Option<int> size = CommonOptions.Number("--size", "The number of cells along each side.", 2, 4096, byDefault: 200);
    private readonly Option<int> noise = CommonOptions.Number("--noise", "The noise in each component, in percent of the longest vector.", 0, 100, byDefault: 20);
    private readonly Option<int> seed = CommonOptions.Seed(byDefault: 1);
    private readonly Option<int> threads = CommonOptions.Threads();

    public OrientCommand()
        : base("Flips half the vectors of a direction field at random, and recovers their signs.", "orient.png")
    {
        Root.Add(size);
        Root.Add(noise);
        Root.Add(seed);
        Root.Add(threads);
    }

    protected override void Run(ParseResult arguments, Job job)
    {
        var figure = OutputFile.Check(arguments.GetRequiredValue(Output));
        DirectionField field = job.Step(
            "Making the field", () => DirectionField.Make(arguments.GetValue(size), arguments.GetValue(noise) / 100f, arguments.GetValue(seed)));
        var grid = new GridSize(field.Side, field.Side);
        job.Print($"{grid} vectors, of which {100 * field.ShareRight(field.Measured):0.00} % point the right way.");

        bool[] flips = new bool[field.Measured.Length];
        job.Solve(
            () => Orienter.CreateWorkspace(grid, arguments.GetValue(threads)),
            (workspace, progress) => new Orienter(field.Measured).Solve(workspace, flips, progress, job.Cancellation));
        Vector2[] recovered = job.Step("Flipping", () => field.Flip(flips));
        job.Print($"Recovered: {100 * field.ShareRight(recovered):0.00} %");

        job.Write((figure, () => PngEncoder.Encode(Figure.Compare(
            ("The flow", FieldPicture.Draw(field.Truth, field.Side)),
            ("With noise and random flips", FieldPicture.Draw(field.Measured, field.Side)),
            ("Signs recovered", FieldPicture.Draw(recovered, field.Side))))));
    }
}
