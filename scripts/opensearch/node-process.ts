import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, open, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { classPath } from './jars.js';

const JAVA_OPTIONS = ['-Xms256m', '-Xmx512m', '-XX:+UseSerialGC'];

/** The Java process of one node. Its folder holds its data, its log and its process id. */
export class NodeProcess {
  readonly logFile: string;
  private readonly idFile: string;
  private readonly homeSetting: string;

  constructor(private readonly home: string) {
    this.logFile = join(home, 'node.log');
    this.idFile = join(home, 'pid');
    this.homeSetting = `path.home=${home}`;
  }

  /** The recorded id, if it is still this node's: the system may since have given it to another process. */
  async runningId(): Promise<number | undefined> {
    const id = Number(await readFile(this.idFile, 'utf8').catch(() => 0));
    const commandLine = await readFile(`/proc/${id}/cmdline`, 'utf8').catch(() => '');
    return commandLine.split('\0').includes(this.homeSetting) ? id : undefined;
  }

  /** Does nothing if the node is running. The node outlives this process. */
  async start(settings: Record<string, string | number | boolean>): Promise<void> {
    if (await this.runningId()) return;
    const named = Object.entries(settings).map(([name, value]) => `${name}=${value}`);
    const args = [...JAVA_OPTIONS, '-cp', await classPath(), 'TestNode', this.homeSetting, ...named];
    await mkdir(this.home, { recursive: true });
    const log = await open(this.logFile, 'a');
    const child = spawn('java', args, { cwd: this.home, detached: true, stdio: ['ignore', log.fd, log.fd] });
    await once(child, 'spawn');
    child.unref();
    await writeFile(this.idFile, String(child.pid));
    await log.close();
  }

  /** Ends the node as a power cut would. */
  async stop(): Promise<void> {
    const id = await this.runningId();
    if (id) process.kill(id, 'SIGKILL');
    while (await this.runningId()) await sleep(50);
    await rm(this.idFile, { force: true });
  }
}
