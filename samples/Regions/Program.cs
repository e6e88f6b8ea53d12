using MaxNorm.Samples.Regions;

return await new RegionsCommand().RunAsync(args, Console.Out, Console.Error);
