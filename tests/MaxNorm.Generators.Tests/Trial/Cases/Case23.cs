// Label the tectonic plates of a world map whose east and west edges meet.
namespace Case23;

[GridLabeler(Neighborhood.Four, Wrap = Axes.Y)]
partial class Plates(float[,] speed, byte[,] stations)
{
    [Seed] byte? Station(Cell p) => stations[p.Y, p.X] == 0 ? null : stations[p.Y, p.X];

    [Pairwise] float Fault(Cell p, Cell q, bool differ) => differ ? 1 / (1 + Math.Abs(speed[p.Y, p.X] - speed[q.Y, q.X])) : 0;
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Draw(160, 80, (x, y) =>
            1 + (int)(x + 28 + 6 * Math.Sin(y / 9.0)) % 160 * 3 / 160 + (y > 40 + 8 * Math.Sin(Math.Tau * x / 80) ? 3 : 0));
        var labeler = new Plates(scene.Rect(scene.Floats(k => 15 * k, noise: 0.6)), scene.Rect(scene.Marks(k => (byte)k)));
        var size = new GridSize(160, 80);
        var plates = new byte[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, plates);
        return scene.Score(plates, k => (byte)k);
    }
}
