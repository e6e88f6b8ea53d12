// Separate parcels on a pallet in a depth camera's frame.
namespace Case51;

[GridLabeler(Neighborhood.Four)]
partial class Parcels(ushort[] millimetres, byte[] picks)
{
    [Seed] byte? Pick(Cell p) => picks[p.Index] == 0 ? null : picks[p.Index];

    [Pairwise]
    byte Step(Cell p, Cell q, bool differ)
    {
        int step = Math.Abs(millimetres[p.Index] - millimetres[q.Index]);
        return differ ? (byte)(255 - step) : (byte)0;
    }
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Draw(128, 96, (x, y) => x % 42 > 6 && y % 46 > 7 ? 1 + x / 42 + 3 * (y / 46) : 0);
        ushort[] millimetres = [.. scene.Floats(k => k == 0 ? 2000 : 1480 + 3 * k, noise: 6, soft: false).Select(v => (ushort)v)];
        var labeler = new Parcels(millimetres, scene.Marks(k => (byte)(k + 1)));
        var size = new GridSize(128, 96);
        var parcels = new byte[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, parcels);
        return scene.Score(parcels, k => (byte)(k + 1));
    }
}
