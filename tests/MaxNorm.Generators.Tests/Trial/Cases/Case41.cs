// Find the seabed in an echogram, where water never lies below the bottom.
namespace Case41;

[GridLabeler(Neighborhood.Four)]
partial class Seabed(byte[] echo)
{
    const int Never = int.MaxValue;

    [Unary] UnaryTable<int> Bottom(Cell p) => new(echo[p.Index], 255 - echo[p.Index]);

    [Pairwise(0, 1)] static ReadOnlySpan<int> Order => [0, Never, 0, 0];

    [Pairwise] static ReadOnlySpan<int> BetweenPings => [0, 150, 150, 0];
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Layers(150, 90, 2, seed: 45);
        var labeler = new Seabed(scene.Bytes(k => k == 0 ? 55 : 200, noise: 25));
        var size = new GridSize(150, 90);
        var bottom = new bool[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, bottom);
        return scene.Score(bottom, k => k == 1);
    }
}
