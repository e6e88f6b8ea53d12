// Separate coins from the tray in a photograph, from one click on each.
namespace Case27;

[GridLabeler(Neighborhood.Four)]
partial class Coins(byte[] gray, byte[] clicks)
{
    [Seed] bool? Click(Cell p) => clicks[p.Index] switch { 1 => true, 2 => false, _ => null };

    [Pairwise] int Cut(Cell p, Cell q, bool differ) => differ ? 255 - Math.Abs(gray[p.Index] - gray[q.Index]) : 0;
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Blobs(140, 100, 9, 15, seed: 1);
        byte[] gray = scene.Bytes(k => k == 0 ? 50 : 160 + 6 * k, noise: 5);
        var labeler = new Coins(gray, scene.Marks(k => (byte)(k == 0 ? 2 : 1)));
        var size = new GridSize(140, 100);
        var isCoin = new bool[gray.Length];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, isCoin);
        return scene.Score(isCoin, k => k > 0);
    }
}
