/** What training asks of a compute device, and the jobs and results that pass between them. */
package io.inksieve.device;
