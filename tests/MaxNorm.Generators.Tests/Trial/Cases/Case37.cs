// Outline a cyst in an ultrasound image from the sonographer's marks.
namespace Case37;

enum Mark : byte { None, Cyst, Tissue }

[GridLabeler(Neighborhood.Eight)]
partial class Cyst(byte[][] echo, Mark[][] marks)
{
    [Seed] bool? Marked(Cell p) => marks[p.Y][p.X] == Mark.Cyst;

    [Pairwise] int Wall(Cell p, Cell q, bool differ) => differ ? 256 - Math.Abs(echo[p.Y][p.X] - echo[q.Y][q.X]) : 0;
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Blobs(100, 84, 1, 36, seed: 37);
        byte[] echo = scene.Bytes(k => k == 0 ? 150 : 25, noise: 6);
        var labeler = new Cyst(scene.Rows(echo), scene.Rows(scene.Marks(k => k == 0 ? Mark.Tissue : Mark.Cyst)));
        var size = new GridSize(100, 84);
        var cyst = new bool[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, cyst);
        return scene.Score(cyst, k => k == 1);
    }
}
