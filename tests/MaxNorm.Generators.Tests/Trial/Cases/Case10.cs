// Find the moving cars in a traffic video, with time as the third axis.
namespace Case10;

[GridLabeler(Neighborhood.Four)]
partial class Motion(byte[][] frames, byte[] emptyRoad, int width)
{
    int Change(Cell p) => Math.Abs(frames[p.Z][p.Y * width + p.X] - emptyRoad[p.Y * width + p.X]);

    [Unary] UnaryTable<int> Moving(Cell p) => new(Math.Max(0, Change(p) - 45), Math.Max(0, 45 - Change(p)));

    [Pairwise] static ReadOnlySpan<int> InSpace => [0, 18, 18, 0];

    [Pairwise(0, 0, 1)] static ReadOnlySpan<int> InTime => [0, 9, 9, 0];
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Draw(40, 30, 24, (x, y, t) =>
            (y is > 3 and < 12 && Math.Abs(x - 6 - t) < 8) || (y is > 17 and < 26 && Math.Abs(x - 34 + t) < 8) ? 1 : 0);
        byte[][] frames = [.. scene.Bytes(k => k == 0 ? 90 : 180, noise: 13).Chunk(40 * 30)];
        byte[] emptyRoad = Scenes.Draw(40, 30, (_, _) => 0).Bytes(_ => 90, noise: 2, seed: 5);
        var labeler = new Motion(frames, emptyRoad, 40);
        var size = new GridSize(40, 30, frames.Length);
        var moving = new bool[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, moving);
        return scene.Score(moving, k => k == 1);
    }
}
